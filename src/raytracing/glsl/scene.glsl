#include "shapes.glsl"

#include "checker.glsl"

// New rays start this far off the surface, or rounding would let them hit it again.
const float OFFSET = 1e-3;
const int NOTHING = -1;

struct Hit {
  float distance;
  int surface; // its index, or NOTHING
};

struct Material {
  vec3 color;
  vec3 emission;
  float kd, kr, kt; // the diffuse, mirrored and refracted shares
  float ior;
  float ks, shininess; // Phong's highlight
};

// All that shading needs to know of a hit.
struct Contact {
  vec3 point;
  vec3 normal; // on the side that the ray came from
  bool isOutside;
  Material material;
};

// These four are written for each scene, at the end of the shader.
Hit nearestHit(Ray ray);
bool isBlocked(Ray ray, float reach);
vec3 outwardNormal(int surface, vec3 p);
Material materialAt(int surface, vec3 p, vec3 outward);

void keepNearer(inout Hit hit, float t, int surface) {
  if (t < hit.distance) hit = Hit(t, surface);
}

Contact contactAt(Ray ray, Hit hit) {
  vec3 point = pointAlong(ray, hit.distance);
  vec3 outward = outwardNormal(hit.surface, point);
  bool isOutside = dot(outward, ray.direction) < 0.0;
  return Contact(point, isOutside ? outward : -outward, isOutside, materialAt(hit.surface, point, outward));
}

Ray leaving(Contact contact, vec3 direction) {
  float offset = dot(direction, contact.normal) < 0.0 ? -OFFSET : OFFSET;
  return Ray(contact.point + offset * contact.normal, direction);
}

// By Snell's law. It is zero past the critical angle.
vec3 refracted(Contact contact, vec3 direction) {
  float eta = contact.isOutside ? 1.0 / contact.material.ior : contact.material.ior;
  return refract(direction, contact.normal, eta);
}

// The mirrored or refracted direction. Past the critical angle, a refracted ray is mirrored too.
vec3 specularDirection(Contact contact, vec3 direction, bool refracts) {
  vec3 mirrored = reflect(direction, contact.normal);
  vec3 bent = refracted(contact, direction);
  return normalize(refracts && bent != vec3(0.0) ? bent : mirrored);
}
