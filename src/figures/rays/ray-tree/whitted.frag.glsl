precision highp float;

#include "#raytracing/scene.glsl"

uniform mat4 cameraToWorld;
uniform vec2 halfWindow; // of the image plane, at distance 1
uniform vec2 cellInImage; // the share of the image that one ray stands for
uniform vec3 lightPositions[8];
uniform vec3 lightColors[8];
uniform int lightCount;
uniform vec3 background;
uniform vec3 ambient;
uniform int maxDepth;
uniform float threshold;
uniform bool filtersShadows;
out vec4 fragColor;

// New rays start this far off the surface, or rounding would let them hit it again.
const float OFFSET = 1e-3;

float visibility(vec3 from, vec3 light) {
  vec3 direction = normalize(light - from);
  float share = 1.0;
  for (int crossing = 0; crossing < 8 && share > 0.0; crossing++) {
    Hit blocker = nearestHit(from, direction, distance(from, light));
    if (blocker.surface < 0) break;
    share *= filtersShadows ? materialAt(blocker, from).kt : 0.0;
    from += (blocker.distance + OFFSET) * direction;
  }
  return share;
}

vec3 directLight(vec3 point, vec3 N, vec3 mirrored, Material m) {
  vec3 sum = m.emission + ambient * m.kd * m.color;
  for (int i = 0; i < lightCount; i++) {
    vec3 L = normalize(lightPositions[i] - point);
    if (dot(N, L) <= 0.0) continue;
    vec3 phong = m.kd * m.color * dot(N, L) + m.ks * pow(max(dot(mirrored, L), 0.0), m.shininess);
    sum += visibility(point + OFFSET * N, lightPositions[i]) * lightColors[i] * phong;
  }
  return sum;
}

struct Ray {
  vec3 origin;
  vec3 direction;
  float weight; // the product of kr and kt from the eye to here
  int depth;
};

// GLSL has no recursion. Unfolded, I = direct + kr * reflected + kt * transmitted is the sum of
// weight * direct over the tree, so one branch is followed at once and the other waits on a stack.
vec3 trace(Ray ray) {
  Ray waiting[10];
  int count = 0;
  vec3 color = vec3(0.0);
  for (int visited = 0; visited < 2047; visited++) {
    Hit hit = nearestHit(ray.origin, ray.direction, 1e30);
    bool goesOn = false;
    if (hit.surface < 0) {
      color += ray.weight * background;
    } else {
      vec3 point = ray.origin + hit.distance * ray.direction;
      Material m = materialAt(hit, point);
      bool isEntering = dot(hit.normal, ray.direction) < 0.0;
      vec3 N = isEntering ? hit.normal : -hit.normal;
      vec3 mirrored = normalize(reflect(ray.direction, N));
      vec3 bent = refract(ray.direction, N, isEntering ? 1.0 / m.ior : m.ior);
      color += ray.weight * directLight(point, N, mirrored, m);

      // Past the critical angle refract() returns zero, and the reflection takes the whole share.
      vec2 weights = ray.weight * (bent == vec3(0.0) ? vec2(m.kr + m.kt, 0.0) : vec2(m.kr, m.kt));
      bool reflects = ray.depth < maxDepth && weights.x > 0.0 && weights.x >= threshold;
      bool transmits = ray.depth < maxDepth && weights.y > 0.0 && weights.y >= threshold;
      Ray reflected = Ray(point + OFFSET * N, mirrored, weights.x, ray.depth + 1);
      if (reflects && transmits) waiting[count++] = reflected;
      if (transmits) ray = Ray(point - OFFSET * N, normalize(bent), weights.y, ray.depth + 1);
      else ray = reflected;
      goesOn = reflects || transmits;
    }
    if (goesOn) continue;
    if (count == 0) break;
    ray = waiting[--count];
  }
  return color;
}

void main() {
  vec2 onImagePlane = (2.0 * gl_FragCoord.xy * cellInImage - 1.0) * halfWindow;
  vec3 direction = normalize(mat3(cameraToWorld) * vec3(onImagePlane, -1.0));
  fragColor = vec4(trace(Ray(cameraToWorld[3].xyz, direction, 1.0, 0)), 1.0);
}
