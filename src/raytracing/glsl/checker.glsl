// Cubes of two colours. Looked up a little inside the surface, since a floor at y = 0 lies between two layers of them.
vec3 checkered(vec3 point, vec3 outward, float size, vec3 even, vec3 odd) {
  vec3 cube = floor((point - 0.002 * outward) / size);
  return mod(cube.x + cube.y + cube.z, 2.0) < 0.5 ? even : odd;
}
