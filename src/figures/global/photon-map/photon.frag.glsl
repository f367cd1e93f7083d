precision highp float;

in vec3 dotColor;
out vec4 fragColor;

void main() {
  fragColor = vec4(dotColor, 1.0);
}
