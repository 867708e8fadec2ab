import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    languageOptions: {
      // The last four come from wasm_exec.js and from the build.
      globals: { ...globals.browser, Go: "readonly", fs: "readonly", PAGE: "readonly", PROGRAMS: "readonly", WORKER_SCRIPT: "readonly" },
    },
    rules: {
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "Users' text must stay text: use textContent.",
        })),
      ],
    },
  },
  { files: ["e2e/*.js"], languageOptions: { globals: { d3: "readonly" } } },
  {
    files: ["page/worker/*.js"],
    languageOptions: { globals: { onmessage: "writable", onmessageerror: "writable" } },
  },
];
