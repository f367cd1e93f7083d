precision highp float;

uniform vec3 scatterDistances; // d for red, green and blue
uniform vec3 cameraPosition;
uniform float opaqueLeftOf; // as a share of the width
uniform vec2 viewportSize;

in vec3 pointWorld;
in vec3 normalWorld;
out vec4 fragColor;

#include "lightMap.glsl"

#include "packing.glsl"

const int TAPS = 14;
const float GOLDEN_ANGLE = 2.399963;

// 2 pi r R(r)
vec3 perRing(float r, vec3 d) {
  vec3 slow = exp(-r / (3.0 * d));
  return (slow * slow * slow + slow) / (4.0 * d);
}

// A translucent shadow map: each texel is a place where light enters, and R says how much of it leaves here.
void main() {
  vec3 here = (lightView * vec4(pointWorld, 1.0)).xyz;
  // The 16 pixels of a block take different taps, and the next pass averages them.
  float share = mod(floor(gl_FragCoord.x), 4.0) + 4.0 * mod(floor(gl_FragCoord.y), 4.0);
  vec2 heading = vec2(cos(share * GOLDEN_ANGLE), sin(share * GOLDEN_ANGLE));

  // Without scattering, light leaves only where it enters: a plain shadow test.
  vec3 lifted = here + 0.02 * mat3(lightView) * normalize(normalWorld);
  vec3 light = vec3(step(entryZ(lifted.xy + 0.003 * sqrt(share) * heading), lifted.z + 0.01));

  if (gl_FragCoord.x >= opaqueLeftOf * viewportSize.x) {
    const float TURN = 16.0 * GOLDEN_ANGLE;
    float spread = 4.0 * scatterDistances.r;
    light = vec3(0.0);
    for (int tap = 0; tap < TAPS; tap++) {
      // Taps thin out as e^(-across / spread), so each stands for a ring of this width.
      float beyond = 1.0 - (float(tap) + (share + 0.5) / 16.0) / float(TAPS);
      float across = -spread * log(beyond);
      float width = spread / (beyond * float(TAPS));
      float r = length(vec2(across, entryZ(here.xy + across * heading) - here.z));
      light += perRing(r, scatterDistances) * (width * across / r);
      heading = mat2(cos(TURN), sin(TURN), -sin(TURN), cos(TURN)) * heading;
    }
  }
  fragColor = vec4(packLight(light), packDistance(pointWorld, cameraPosition));
}
