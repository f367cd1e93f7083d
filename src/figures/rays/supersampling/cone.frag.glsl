precision highp float;

#include "scenes.glsl"

const float PI = 3.14159265;
const float RADIUS = 0.56418958; // of the cone's footprint, a disc with the area of one pixel
const int MOST_STRIPES = 16;
const int CHORDS = 8;

uniform float split; // left of this, one sample in the middle
out vec4 fragColor;

// The integral of a wave that is 1 on even squares and -1 on odd ones.
float triangleWave(float x) {
  return 1.0 - abs(1.0 - mod(x, 2.0));
}

// The scene's mean over the footprint round p.
float cone(vec2 p) {
#if defined(CHECKERBOARD)
  // On the floor the footprint is an ellipse. It is cut into the stripes of v, and those into chords.
  float below = 104.0 - p.y;
  if (below <= 1.0) return 0.5;
  vec2 ground = vec2(p.x - 80.0, 110.0) / below;
  float u = 2.4 * ground.x + 0.6 * ground.y + 0.3;
  float v = 2.4 * ground.y - 0.6 * ground.x;
  vec2 uToRim = vec2(2.4, u - 0.3) * RADIUS / below;
  vec2 vToRim = vec2(-0.6, v) * RADIUS / below;
  float reach = length(vToRim);
  if (2.0 * reach + 1.0 >= float(MOST_STRIPES)) return 0.5;
  float uAcrossChords = dot(uToRim, vToRim) / reach;
  float uAlongChord = (uToRim.x * vToRim.y - uToRim.y * vToRim.x) / reach;

  float sum = 0.0;
  for (int i = 0; i < MOST_STRIPES; i++) {
    float stripe = floor(v - reach) + float(i);
    if (stripe >= v + reach) break;
    vec2 ends = asin(clamp((vec2(stripe, stripe + 1.0) - v) / reach, -1.0, 1.0));
    float angleStep = (ends.y - ends.x) / float(CHORDS);
    for (int chord = 0; chord < CHORDS; chord++) {
      float angle = ends.x + (float(chord) + 0.5) * angleStep;
      float middle = u + uAcrossChords * sin(angle);
      float halfChord = uAlongChord * cos(angle);
      float integral = (triangleWave(middle + halfChord) - triangleWave(middle - halfChord)) / uAlongChord;
      sum += (1.0 - 2.0 * mod(stripe, 2.0)) * integral * cos(angle) * angleStep;
    }
  }
  return 0.5 - sum / (2.0 * PI);
#elif defined(ZONE_PLATE)
  // Within a pixel the rings are a plain wave, which a disc damps by 2 J1(kr) / kr.
  vec2 halfKr = (p - vec2(80.0, 60.0)) * PI * RADIUS / 60.0;
  float term = 1.0;
  float damping = 1.0;
  for (int n = 1; n < 14; n++) {
    term *= -dot(halfKr, halfKr) / float(n * (n + 1));
    damping += term;
  }
  return 0.5 + damping * (scene(p) - 0.5);
#else
  // The area of the circular segment under the line.
  float depth = clamp((40.0 + p.x / 4.0 - p.y) / length(vec2(1.0, 0.25)) / RADIUS, -1.0, 1.0);
  return 0.5 + (asin(depth) + depth * sqrt(1.0 - depth * depth)) / PI;
#endif
}

void main() {
  float value = gl_FragCoord.x < split ? scene(gl_FragCoord.xy) : cone(gl_FragCoord.xy);
  fragColor = vec4(toSrgb(vec3(value)), 1.0);
}
