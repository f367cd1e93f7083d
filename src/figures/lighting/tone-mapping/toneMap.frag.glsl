precision highp float;

uniform highp sampler2D hdrImage;
uniform float scale; // exposure and adaptation
uniform int curve; // 0 clamp, 1 Reinhard, 2 filmic
uniform float gamma;
uniform float clampLeftOf;
uniform bool showClipped;

out vec4 fragColor;

// Narkowicz's fit to the ACES curve.
vec3 filmic(vec3 linear) {
  vec3 x = 0.6 * linear;
  return x * (2.51 * x + 0.03) / (x * (2.43 * x + 0.59) + 0.14);
}

void main() {
  vec3 exposed = scale * texelFetch(hdrImage, ivec2(gl_FragCoord.xy), 0).rgb;
  int used = gl_FragCoord.x < clampLeftOf ? 0 : curve;
  vec3 mapped = min(used == 0 ? exposed : used == 1 ? exposed / (1.0 + exposed) : filmic(exposed), 1.0);
  vec3 color = pow(mapped, vec3(1.0 / gamma));

  bool isOnStripe = mod(gl_FragCoord.x + gl_FragCoord.y, 9.0) < 2.0;
  if (showClipped && isOnStripe && any(equal(mapped, vec3(1.0)))) color = vec3(0.85, 0.2, 0.5);
  fragColor = vec4(color, 1.0);
}
