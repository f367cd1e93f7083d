// A random point on one lamp.
struct LampSample {
  vec3 point;
  vec3 normal; // zero for a point light
  vec3 strength; // radiance * area, or a point's intensity, over the chance of that lamp
  float margin; // shadow rays stop this short of it
};

// Written for each scene, at the end of the shader.
LampSample sampleLamps(vec2 u);

LampSample parallelogramLamp(vec2 u, vec3 origin, vec3 edgeU, vec3 edgeV, vec3 normal, vec3 strength) {
  return LampSample(origin + u.x * edgeU + u.y * edgeV, normal, strength, 0.0);
}

LampSample triangleLamp(vec2 u, vec3 origin, vec3 edgeU, vec3 edgeV, vec3 normal, vec3 strength) {
  if (u.x + u.y > 1.0) u = 1.0 - u; // folds the parallelogram's far half onto the triangle
  return parallelogramLamp(u, origin, edgeU, edgeV, normal, strength);
}

LampSample sphereLamp(vec2 u, vec3 centre, float radius, vec3 strength) {
  vec3 normal = onUnitSphere(u);
  return LampSample(centre + radius * normal, normal, strength, 0.0);
}

LampSample pointLamp(vec2 u, vec3 point, float radius, vec3 strength) {
  return LampSample(point, vec3(0.0), strength, radius);
}
