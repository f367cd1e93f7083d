precision highp float;

uniform sampler2D image;
uniform int blockSize;
uniform vec3 coarse; // 1 for each of Y, U and V that a whole block shares
uniform vec3 kept;   // 0 for each that is left out

in vec2 screenUv;
out vec4 fragColor;

vec3 toYuv(vec3 rgb) {
  float Y = dot(vec3(0.299, 0.587, 0.114), rgb);
  return vec3(Y, 0.492 * (rgb.b - Y), 0.877 * (rgb.r - Y));
}

vec3 toRgb(vec3 yuv) {
  float R = yuv.x + yuv.z / 0.877, B = yuv.x + yuv.y / 0.492;
  return vec3(R, (yuv.x - 0.299 * R - 0.114 * B) / 0.587, B);
}

void main() {
  ivec2 size = textureSize(image, 0);
  ivec2 texel = ivec2(screenUv * vec2(size));
  ivec2 first = texel - texel % blockSize;
  ivec2 end = min(first + blockSize, size);
  vec4 sum = vec4(0.0);
  for (int y = first.y; y < min(end.y, first.y + 16); y++) {
    for (int x = first.x; x < min(end.x, first.x + 16); x++) sum += vec4(texelFetch(image, ivec2(x, y), 0).rgb, 1.0);
  }
  vec3 yuv = mix(toYuv(texelFetch(image, texel, 0).rgb), toYuv(sum.rgb / sum.a), coarse);
  fragColor = vec4(toRgb(yuv * kept), 1.0);
}
