precision highp float;

uniform sampler2D image;
uniform sampler2D comparedImage; // the same picture under a plainer filter
uniform int display; // 0 the texture, 1 lambda in false colour, 2 the texture of level colours
uniform bool compare;
uniform int supersampling; // the compared half takes this many samples along each side of a pixel
uniform float tiles;
uniform float lodBias;
uniform float anisotropy;
uniform vec3 levelColors[13];
uniform vec2 viewportSize;

in vec2 surfaceUv;
out vec4 fragColor;

#include "#stage/srgb.glsl"

// What the texture unit works out for itself, from the differences between neighbouring pixels.
float levelOfDetail(vec2 uv) {
  vec2 inTexels = uv * vec2(textureSize(image, 0));
  float perX = length(dFdx(inTexels));
  float perY = length(dFdy(inTexels));
  float rho = max(max(perX, perY), 1e-20);
  float samples = min(ceil(rho / max(min(perX, perY), 1e-20)), anisotropy);
  return log2(rho / samples) + lodBias;
}

// Each level's colour, blended in between, with a dark line at every whole number.
vec3 falseColor(float lambda) {
  float level = clamp(lambda, 0.0, 11.999);
  vec3 color = mix(levelColors[int(level)], levelColors[int(level) + 1], fract(level));
  float pixelsToWhole = abs(lambda - round(lambda)) / max(fwidth(lambda), 1e-6);
  return lambda > -0.5 && fwidth(lambda) > 1e-4 ? color * mix(0.72, 1.0, smoothstep(0.3, 1.3, pixelsToWhole)) : color;
}

// The dear way to filter: an even grid of samples of level 0, all over the pixel's footprint.
vec3 supersampled(vec2 uv) {
  mat2 footprint = mat2(dFdx(uv), dFdy(uv));
  vec3 sum = vec3(0.0);
  for (int i = 0; i < min(supersampling * supersampling, 256); i++) {
    vec2 inPixel = (vec2(i % supersampling, i / supersampling) + 0.5) / float(supersampling) - 0.5;
    sum += textureLod(comparedImage, uv + footprint * inPixel, 0.0).rgb;
  }
  return sum / float(supersampling * supersampling);
}

void main() {
  vec2 uv = surfaceUv * tiles;
  vec3 color = texture(image, uv, lodBias).rgb;
  if (compare) {
    vec3 compared = supersampling > 1 ? supersampled(uv) : texture(comparedImage, uv, lodBias).rgb;
    if (gl_FragCoord.x < viewportSize.x / 2.0) color = compared;
  }
  if (display != 2) color = toSrgb(color);
  if (display == 1) color = falseColor(levelOfDetail(uv)) * (0.68 + 0.36 * color.g);
  fragColor = vec4(color, 1.0);
}
