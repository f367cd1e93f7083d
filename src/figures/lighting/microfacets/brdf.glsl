const float PI = 3.14159265;

uniform bool isGgx;

float tangentSquared(float cosine) {
  return max(1.0 / max(cosine * cosine, 1e-8) - 1.0, 0.0);
}

// D: how many of the facets have this normal.
float density(float alpha, float cosine) {
  float slope = tangentSquared(cosine) / (alpha * alpha);
  float falloff = isGgx ? 1.0 / ((1.0 + slope) * (1.0 + slope)) : exp(-slope);
  return falloff / (PI * alpha * alpha * pow(max(cosine, 1e-4), 4.0));
}

// G1: the share of them that can be seen from one direction.
float unhidden(float alpha, float cosine) {
  float steepness = alpha * sqrt(tangentSquared(cosine));
  float a = min(1.0 / max(steepness, 1e-4), 1.6);
  float beckmann = min(1.0, (3.535 * a + 2.181 * a * a) / (1.0 + 2.276 * a + 2.577 * a * a));
  return cosine <= 0.0 ? 0.0 : isGgx ? 2.0 / (1.0 + sqrt(1.0 + steepness * steepness)) : beckmann;
}

// F is f0 head-on, and goes this share of the way to 1.
float grazing(float cosine) {
  float away = clamp(1.0 - cosine, 0.0, 1.0);
  return away * away * away * away * away;
}

// The normal of a facet about N, from two numbers between 0 and 1, in proportion to the surface that it covers.
vec3 facetNormal(float alpha, vec3 N, vec2 u) {
  float rest = max(1.0 - u.x, 1e-4);
  float slope = alpha * sqrt(max(isGgx ? u.x / rest : -log(rest), 0.0));
  vec3 across = normalize(cross(abs(N.y) < 0.999 ? vec3(0.0, 1.0, 0.0) : vec3(1.0, 0.0, 0.0), N));
  return normalize(N + slope * (cos(2.0 * PI * u.y) * across + sin(2.0 * PI * u.y) * cross(N, across)));
}

// Points that cover the unit square evenly.
vec2 spread(int index, int count) {
  return vec2((float(index) + 0.5) / float(count), fract(float(index) * 0.61803399));
}
