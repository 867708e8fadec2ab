package mp4

import "image"

// YUVSize returns how many bytes ToYUV fills for a frame.
func YUVSize(width, height int) int { return width * height * 3 / 2 }

// ToYUV writes a frame with even sides as BT.709 in the limited range: a plane of
// brightness, and two of colour at half the width and height. All players show that
// rightly, while a browser that is given RGB may choose the full range.
func ToYUV(dst []byte, frame *image.RGBA) {
	width, height := frame.Rect.Dx(), frame.Rect.Dy()
	blues := dst[width*height:]
	reds := blues[width*height/4:]
	for y := 0; y < height; y += 2 {
		for x := 0; x < width; x += 2 {
			var r, g, b int32 // summed over a square of four pixels
			for _, i := range [4]int{y*width + x, y*width + x + 1, (y+1)*width + x, (y+1)*width + x + 1} {
				pixel := frame.Pix[4*i:][:3]
				red, green, blue := int32(pixel[0]), int32(pixel[1]), int32(pixel[2])
				dst[i] = weighted(16, 11966*red+40254*green+4064*blue)
				r, g, b = r+red, g+green, b+blue
			}
			i := y/2*(width/2) + x/2
			blues[i] = weighted(128, (-6596*r-22188*g+28784*b)/4)
			reds[i] = weighted(128, (28784*r-26145*g-2639*b)/4)
		}
	}
}

// weighted rounds a sum whose weights are in 65536ths, and adds an offset.
func weighted(offset, sum int32) byte { return byte((offset<<16 + sum + 1<<15) >> 16) }
