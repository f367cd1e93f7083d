uniform int seed;
uniform int octaves;

#include "#raytracing/sampling.glsl"

// Gradient noise: 0 at every lattice point, with a random slope there.
float noise(vec3 point) {
  float sum = 0.0;
  for (int corner = 0; corner < 8; corner++) {
    ivec3 lattice = ivec3(floor(point)) + (ivec3(corner, corner >> 1, corner >> 2) & 1);
    uvec3 spread = uvec3(lattice) * uvec3(73856093u, 19349663u, 83492791u);
    uint bits = scramble(spread.x ^ spread.y ^ spread.z ^ uint(seed));
    vec3 gradient = vec3(uvec3(bits, bits >> 8, bits >> 16) & 255u) / 127.5 - 1.0;
    vec3 offset = point - vec3(lattice);
    vec3 t = 1.0 - abs(offset);
    vec3 weight = t * t * t * (10.0 + t * (6.0 * t - 15.0));
    sum += weight.x * weight.y * weight.z * dot(gradient, offset);
  }
  return sum;
}

float turbulence(vec3 point) {
  float sum = 0.0;
  for (int octave = 0; octave < min(octaves, 8); octave++) {
    float scale = float(1 << octave);
    sum += abs(noise(point * scale + 0.37 * float(octave))) / scale;
  }
  return sum;
}
