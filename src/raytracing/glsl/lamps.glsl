// Written for each scene, at the end of the shader. It returns a random point on one lamp, and with it:
//   normal, which is zero for a point light
//   strength: radiance * area, or a point's intensity, over the chance of that lamp
//   margin: shadow rays stop this short of the point
vec3 sampleLamps(vec2 u, out vec3 normal, out vec3 strength, out float margin);

vec3 onParallelogram(vec2 u, vec3 origin, vec3 edgeU, vec3 edgeV) {
  return origin + u.x * edgeU + u.y * edgeV;
}

vec3 onTriangle(vec2 u, vec3 origin, vec3 edgeU, vec3 edgeV) {
  if (u.x + u.y > 1.0) u = 1.0 - u; // folds the parallelogram's far half onto the triangle
  return onParallelogram(u, origin, edgeU, edgeV);
}
