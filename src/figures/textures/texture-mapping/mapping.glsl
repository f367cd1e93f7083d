uniform int mapping; // 0 per vertex, 1 S and T planes, 2 plane, 3 cylinder, 4 sphere, 5 box
uniform int objectMapping; // 0 centroid, 1 object normal, 2 intermediate normal, 3 reflected view ray
uniform float seamZ; // the side of the cylinder or sphere on which s jumps from 1 to 0: -1 or +1
uniform vec4 sPlane;
uniform vec4 tPlane;
uniform float radius;
uniform float height; // half the cylinder's
// In the space of the mapping, as are all the points and normals here.
uniform vec3 centre;
uniform vec3 eye;

const float PI = 3.14159265;
const vec3 MISSED = vec3(0.0);

vec3 nearestFace(vec3 point) {
  vec3 size = abs(point);
  return sign(point) * (size.z >= max(size.x, size.y) ? vec3(0, 0, 1) : size.x >= size.y ? vec3(1, 0, 0) : vec3(0, 1, 0));
}

// From the object: the direction in which a point goes to the intermediate surface.
vec3 directionFrom(vec3 point, vec3 N) {
  if (objectMapping == 0) return point - centre;
  if (objectMapping == 1) return N;
  if (objectMapping == 3) return reflect(point - eye, N);
  return mapping == 2 ? vec3(0, 0, 1) : mapping == 3 ? point * vec3(1, 0, 1) : mapping == 4 ? point : nearestFace(point);
}

// (s, t, 1), or MISSED.
vec3 coordinatesOf(vec3 point, vec3 N) {
  if (mapping == 1) return vec3(dot(sPlane, vec4(point, 1.0)), dot(tPlane, vec4(point, 1.0)), 1.0);
  vec3 D = directionFrom(point, N);

  if (mapping == 2) {
    vec3 Q = point + D * (radius - point.z) / D.z;
    return D.z > 1e-6 ? vec3(Q.xy / (2.0 * radius) + 0.5, 1.0) : MISSED;
  }
  if (mapping == 5) {
    vec3 toFaces = (radius - point * sign(D)) / max(abs(D), 1e-9);
    vec3 Q = point + D * min(toFaces.x, min(toFaces.y, toFaces.z));
    vec3 face = nearestFace(Q);
    vec3 right = face.y == 0.0 ? vec3(face.z, 0.0, -face.x) : vec3(1, 0, 0);
    return vec3(vec2(dot(Q, right), dot(Q, cross(face, right))) / (2.0 * radius) + 0.5, 1.0);
  }
  // A cylinder is a sphere that ignores y.
  vec3 axes = mapping == 3 ? vec3(1, 0, 1) : vec3(1);
  float a = dot(D * axes, D), b = dot(point * axes, D), c = dot(point * axes, point) - radius * radius;
  if (a == 0.0 || b * b < a * c) return MISSED;
  vec3 Q = point + D * (sqrt(b * b - a * c) - b) / a;
  float t = mapping == 3 ? Q.y / (2.0 * height) : asin(clamp(Q.y / radius, -1.0, 1.0)) / PI;
  return vec3(atan(-seamZ * Q.x, -seamZ * Q.z) / (2.0 * PI) + 0.5, t + 0.5, 1.0);
}
