Creator "a test"
graph [
  # a comment
  node [ id 1 label "A &amp; B" graphics [ id 9 ] ]
  node [ id 2 label "twin" ] node [ id 3 label "twin" ] node [ id 4 ] node [ id 5 ] node [ id 6 ]
  edge [ source 1 target 2 ] edge [ source 2 target 3 ] edge [ source 3 target 1 ]
  edge [ target 4 source 3 value 2 ] edge [ source 5 target 6 ]
]
