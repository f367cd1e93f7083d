// The scene, surface by surface. SPHERES, PLANES, BOXES and TRIANGLES are its counts.
uniform vec4 shapes[SPHERES + 3 * (PLANES + BOXES + TRIANGLES) + 1];
uniform highp sampler2D materials; // one row per surface

struct Hit {
  float distance;
  vec3 normal; // outwards, whichever side the ray came from
  int surface; // -1 if nothing was hit
};

struct Material {
  vec3 color;
  vec3 emission;
  float kd, ks, shininess, kr, kt, ior;
};

// A negative radius turns the normal inwards.
void hitSphere(vec3 origin, vec3 direction, vec4 sphere, int surface, inout Hit hit) {
  vec3 toCentre = sphere.xyz - origin;
  float along = dot(toCentre, direction);
  vec3 across = toCentre - along * direction;
  float halfChordSquared = sphere.w * sphere.w - dot(across, across);
  if (halfChordSquared < 0.0) return;
  float halfChord = sqrt(halfChordSquared);
  float t = along > halfChord ? along - halfChord : along + halfChord;
  if (t > 0.0 && t < hit.distance) hit = Hit(t, (t * direction - toCentre) / sphere.w, surface);
}

// The columns of `axes` take a point to the shape's own x, y and z. There, a flat shape lies in z = 0.
void hitFlat(vec3 origin, vec3 direction, mat3x4 axes, bool isTriangle, int surface, inout Hit hit) {
  float t = -dot(axes[2], vec4(origin, 1.0)) / dot(axes[2].xyz, direction);
  if (!(t > 0.0 && t < hit.distance)) return;
  vec2 p = (vec4(origin + t * direction, 1.0) * axes).xy;
  bool isInside = isTriangle ? min(p.x, p.y) >= 0.0 && p.x + p.y <= 1.0 : max(abs(p.x), abs(p.y)) <= 1.0;
  if (isInside) hit = Hit(t, axes[2].xyz, surface);
}

// In its own space a box is [-1, 1] on each axis: the ray is inside where it is inside all three slabs.
void hitBox(vec3 origin, vec3 direction, mat3x4 axes, int surface, inout Hit hit) {
  vec3 o = vec4(origin, 1.0) * axes;
  vec3 d = vec4(direction, 0.0) * axes + 1e-20;
  vec3 enters = -o / d - 1.0 / abs(d);
  vec3 leaves = -o / d + 1.0 / abs(d);
  float enter = max(max(enters.x, enters.y), enters.z);
  float leave = min(min(leaves.x, leaves.y), leaves.z);
  float t = enter > 0.0 ? enter : leave;
  if (enter > leave || t <= 0.0 || t >= hit.distance) return;
  vec3 face = enter > 0.0 ? -sign(d) * step(enter, enters) : sign(d) * step(leaves, vec3(leave));
  hit = Hit(t, normalize((axes * face).xyz), surface);
}

mat3x4 axesOf(int surface) {
  int first = SPHERES + 3 * (surface - SPHERES);
  return mat3x4(shapes[first], shapes[first + 1], shapes[first + 2]);
}

Hit nearestHit(vec3 origin, vec3 direction, float limit) {
  const int firstBox = SPHERES + PLANES;
  const int firstTriangle = firstBox + BOXES;
  Hit hit = Hit(limit, vec3(0.0), -1);
  for (int i = 0; i < SPHERES; i++) hitSphere(origin, direction, shapes[i], i, hit);
  for (int i = SPHERES; i < firstBox; i++) hitFlat(origin, direction, axesOf(i), false, i, hit);
  for (int i = firstBox; i < firstTriangle; i++) hitBox(origin, direction, axesOf(i), i, hit);
  for (int i = firstTriangle; i < firstTriangle + TRIANGLES; i++) hitFlat(origin, direction, axesOf(i), true, i, hit);
  return hit;
}

Material materialAt(Hit hit, vec3 point) {
  vec4 color = texelFetch(materials, ivec2(0, hit.surface), 0);
  vec4 checker = texelFetch(materials, ivec2(1, hit.surface), 0);
  vec4 shares = texelFetch(materials, ivec2(2, hit.surface), 0);
  vec4 emission = texelFetch(materials, ivec2(3, hit.surface), 0);
  // A little inside the surface, since a floor at y = 0 lies exactly between two layers of cubes.
  vec3 cell = floor((point - 0.002 * hit.normal) / checker.a);
  vec3 albedo = mod(cell.x + cell.y + cell.z, 2.0) < 0.5 ? color.rgb : checker.rgb;
  return Material(albedo, emission.rgb, color.a, shares.x, shares.y, shares.z, shares.w, emission.a);
}
