uniform int operation; // 0 union, 1 intersection, 2 difference, 3 blend
uniform float radius;
uniform float separation;
uniform float smoothness;

// The minimum, lowered by up to k / 4 where a and b are within k of each other.
float smoothMin(float a, float b, float k) {
  float overlap = max(k - abs(a - b), 0.0);
  return min(a, b) - overlap * overlap / max(4.0 * k, 1e-9);
}

// Negative inside. No surface is nearer to the point than this.
float field(vec3 point) {
  vec3 centre = vec3(0.5 * separation, 0.0, 0.0);
  float a = length(point + centre) - radius;
  float b = length(point - centre) - radius;
  if (operation == 0) return min(a, b);
  if (operation == 1) return max(a, b);
  if (operation == 2) return max(a, -b);
  return smoothMin(a, b, smoothness);
}
