precision highp float;

uniform vec4 flatColor;
out vec4 fragColor;

void main() {
  fragColor = flatColor;
}
