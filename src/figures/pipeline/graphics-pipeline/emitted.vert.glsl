// WebGL2 has no tessellation or geometry shaders. The figure has computed their output, and this hands it on.
in vec4 position; // in clip space
in vec3 normal;
in vec3 color;

out vec3 normalEye;
out vec3 surfaceColor;

void main() {
  normalEye = normal;
  surfaceColor = color;
  gl_Position = position;
}
