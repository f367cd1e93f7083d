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

// The share of a light that arrives: each surface on the way lets kt of it through, or none.
float visibility(vec3 from, vec3 light) {
  Ray ray = Ray(from, normalize(light - from));
  float share = 1.0;
  for (int crossing = 0; crossing < 8; crossing++) {
    Hit blocker = nearestHit(ray);
    if (blocker.distance >= distance(ray.origin, light)) break;
    share *= filtersShadows ? contactAt(ray, blocker).material.kt : 0.0;
    if (share == 0.0) break;
    ray.origin = pointAlong(ray, blocker.distance + OFFSET);
  }
  return share;
}

// Ambient, plus Phong's diffuse and specular terms for each light that the surface faces and sees.
vec3 directLight(Contact contact, vec3 mirrored) {
  Material m = contact.material;
  vec3 N = contact.normal;
  vec3 sum = m.emission + ambient * m.kd * m.color;
  for (int i = 0; i < lightCount; i++) {
    vec3 L = normalize(lightPositions[i] - contact.point);
    if (dot(N, L) <= 0.0) continue;
    vec3 phong = m.kd * m.color * dot(N, L) + m.ks * pow(max(dot(mirrored, L), 0.0), m.shininess);
    sum += visibility(contact.point + OFFSET * N, lightPositions[i]) * lightColors[i] * phong;
  }
  return sum;
}

struct Branch {
  Ray ray;
  float weight; // the product of kr and kt from the eye to here
  int depth;
};

bool isWorthTracing(Branch branch) {
  return branch.depth <= maxDepth && branch.weight > 0.0 && branch.weight >= threshold;
}

// GLSL has no recursion. Unfolded, I = direct + kr * reflected + kt * transmitted is the sum of
// weight * direct over the tree, so branches wait on a stack for their turn.
vec3 trace(Ray primary) {
  Branch waiting[11];
  int count = 0;
  waiting[count++] = Branch(primary, 1.0, 0);
  vec3 color = vec3(0.0);
  for (int visited = 0; visited < 2047 && count > 0; visited++) {
    Branch branch = waiting[--count];
    Hit hit = nearestHit(branch.ray);
    if (hit.surface == NOTHING) {
      color += branch.weight * background;
      continue;
    }
    Contact contact = contactAt(branch.ray, hit);
    vec3 mirrored = normalize(reflect(branch.ray.direction, contact.normal));
    color += branch.weight * directLight(contact, mirrored);

    vec3 bent = refracted(contact, branch.ray.direction);
    float kr = contact.material.kr;
    float kt = contact.material.kt;
    if (bent == vec3(0.0)) { // past the critical angle, the reflection takes the whole share
      kr += kt;
      kt = 0.0;
    }
    Branch reflected = Branch(leaving(contact, mirrored), branch.weight * kr, branch.depth + 1);
    Branch transmitted = Branch(leaving(contact, normalize(bent)), branch.weight * kt, branch.depth + 1);
    if (isWorthTracing(reflected)) waiting[count++] = reflected;
    if (isWorthTracing(transmitted)) waiting[count++] = transmitted;
  }
  return color;
}

void main() {
  vec2 onImagePlane = (2.0 * gl_FragCoord.xy * cellInImage - 1.0) * halfWindow;
  vec3 direction = normalize(mat3(cameraToWorld) * vec3(onImagePlane, -1.0));
  fragColor = vec4(trace(Ray(cameraToWorld[3].xyz, direction)), 1.0);
}
