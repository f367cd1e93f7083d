#include "#stage/srgb.glsl"

// Brightness at a point given in pixels.
float scene(vec2 p) {
#if defined(CHECKERBOARD)
  float below = 104.0 - p.y;
  vec2 ground = vec2(p.x - 80.0, 110.0) / max(below, 0.25);
  vec2 square = floor(vec2(2.4 * ground.x + 0.6 * ground.y + 0.3, 2.4 * ground.y - 0.6 * ground.x));
  return below > 0.25 ? mod(square.x + square.y, 2.0) : 0.5;
#elif defined(ZONE_PLATE)
  vec2 fromCentre = p - vec2(80.0, 60.0);
  return 0.5 + 0.5 * cos(6.2831853 * fract(dot(fromCentre, fromCentre) / 120.0));
#else
  return float(p.y < 40.0 + p.x / 4.0);
#endif
}
