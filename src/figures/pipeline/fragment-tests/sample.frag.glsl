precision highp float;

flat in vec4 sampleColor;
out vec4 fragColor;

// All that this figure shows happens after the fragment shader.
void main() {
  fragColor = sampleColor;
}
