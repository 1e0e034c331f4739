// Draws a colormap function in WebGL, one pixel for each t, and returns the pixels' levels.
({ context, source, name, values }) => {
  const canvas = Object.assign(document.createElement("canvas"), { width: values.length, height: 1 });
  const gl = canvas.getContext(context, { antialias: false });
  const modern = context === "webgl2";
  const head = `${modern ? "#version 300 es\n" : ""}precision highp float;\n`;
  const vertex = `${head}${modern ? "in" : "attribute"} vec2 point; ${modern ? "out" : "varying"} float t;
    void main() { t = point.y; gl_PointSize = 1.0; gl_Position = vec4(point.x, 0.0, 0.0, 1.0); }`;
  const fragment = `${head}${source}${modern ? "in float t; out vec4 color;" : "varying float t;"}
    void main() { ${modern ? "color" : "gl_FragColor"} = vec4(${name}(t), 1.0); }`;

  const program = gl.createProgram();
  for (const [kind, text] of [[gl.VERTEX_SHADER, vertex], [gl.FRAGMENT_SHADER, fragment]]) {
    const shader = gl.createShader(kind);
    gl.shaderSource(shader, text);
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) throw new Error(gl.getShaderInfoLog(shader));
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  const points = values.flatMap((t, index) => [(2 * index + 1) / values.length - 1, t]);
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(points), gl.STATIC_DRAW);
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  gl.disable(gl.DITHER);
  gl.drawArrays(gl.POINTS, 0, values.length);

  const pixels = new Uint8Array(4 * values.length);
  gl.readPixels(0, 0, values.length, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  gl.getExtension("WEBGL_lose_context").loseContext();
  return values.map((_, index) => [...pixels.subarray(4 * index, 4 * index + 3)]);
}
