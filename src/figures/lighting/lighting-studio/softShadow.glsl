uniform highp sampler2D shadowAtlas; // a tile per light, three across and two up
const vec2 TILES = vec2(3.0, 2.0);

// `lens` is the light's (near, far, tan of half its angle, tile).
float storedDistance(vec2 inTile, vec2 tile, vec4 lens) {
  float depth = textureLod(shadowAtlas, (tile + clamp(inTile, 0.002, 0.998)) / TILES, 0.0).r;
  return lens.x * lens.y / mix(lens.y, lens.x, depth);
}

// Points fill a disc evenly if each is turned from the last by the golden angle, at a radius of sqrt(i / n).
const mat2 GOLDEN_TURN = mat2(-0.73737, 0.67549, -0.67549, -0.73737);

// Each pixel turns the disc by another angle, which trades bands for fine grain.
vec2 randomHeading() {
  // Once round a diamond, which needs no sine or cosine.
  float turn = 4.0 * fract(52.9829 * fract(dot(gl_FragCoord.xy, vec2(0.06711, 0.00584))));
  float x = abs(turn - 2.0) - 1.0;
  return normalize(vec2(x, (turn < 2.0 ? 1.0 : -1.0) * (1.0 - abs(x))));
}

// Percentage-closer soft shadows: the further the blocker is from the point, the wider the filter.
// A software renderer runs both sides of an `if`, and saves work only by leaving a loop. So a loop that is not needed
// is given no taps, and ends after its first turn.
float visibility(bool matters, vec4 clip, vec4 lens, vec4 casters, float radius, float slope, vec2 heading) {
  vec2 centre = clip.xy * (0.5 / max(clip.w, lens.x)) + 0.5;
  float search = 0.003 + 0.035 * radius / lens.z;
  vec2 nearCasters = clamp(clamp(centre, casters.xy - search, casters.zw + search), 0.0, 1.0);
  bool isInMap = matters && clip.w > lens.x && centre == nearCasters;
  float d = clamp(clip.w, lens.x, 0.99 * lens.y);
  vec2 tile = lens.w < TILES.x ? vec2(lens.w, 0.0) : vec2(lens.w - TILES.x, 1.0);
  // A sloping surface must not shadow itself, so the bias grows with a sample's distance.
  float biasPerUv = 2.0 * lens.z * d * slope;
  float limit = d - 0.02 - 0.002 * biasPerUv;

  float blockers = 0.0;
  float sum = 0.0;
  int taps = isInMap ? 6 : 0;
  int i = 0;
  do {
    float reach = search * sqrt(float(i) / 5.5);
    float stored = storedDistance(centre + reach * heading, tile, lens);
    float isBlocker = step(stored, limit - biasPerUv * reach);
    heading = GOLDEN_TURN * heading;
    blockers += isBlocker;
    sum += isBlocker * stored;
  } while (++i < min(taps, 6));

  // Only a penumbra needs the filter.
  bool isPenumbra = isInMap && blockers > 0.0 && blockers < 6.0;
  float spread = min(0.003 + radius * (blockers / max(sum, 1e-6) - 1.0 / d) / (2.0 * lens.z), search);
  float lit = 0.0;
  taps = isPenumbra ? 12 : 0;
  i = 0;
  do {
    float reach = spread * sqrt((float(i) + 0.5) / 12.0);
    lit += step(limit - biasPerUv * reach, storedDistance(centre + reach * heading, tile, lens));
    heading = GOLDEN_TURN * heading;
  } while (++i < min(taps, 12));
  return isPenumbra ? lit / 12.0 : float(blockers < 6.0);
}
