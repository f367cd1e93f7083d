precision highp float;

uniform sampler2D image;

in vec2 screenUv;
out vec4 fragColor;

void main() {
  fragColor = texture(image, screenUv);
}
