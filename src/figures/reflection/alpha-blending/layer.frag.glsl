precision highp float;

uniform vec4 layerColor;
uniform bool premultiplied;
out vec4 fragColor;

// The shader only supplies the source. Blending it with the buffer is fixed-function work.
void main() {
  fragColor = premultiplied ? vec4(layerColor.rgb * layerColor.a, layerColor.a) : layerColor;
}
