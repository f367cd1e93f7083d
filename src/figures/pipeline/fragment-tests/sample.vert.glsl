in vec3 position; // in NDC
in vec4 color;
flat out vec4 sampleColor;

void main() {
  sampleColor = color;
  gl_Position = vec4(position, 1.0);
}
