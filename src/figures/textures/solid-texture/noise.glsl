uniform int seed;
uniform int octaves;

#include "#raytracing/sampling.glsl"

// What one corner of a cell says of the point `inCell`: 0 at the corner itself, with a random slope there.
float slope(ivec3 cell, vec3 inCell, ivec3 corner) {
  uvec3 spread = uvec3(cell + corner) * uvec3(73856093u, 19349663u, 83492791u);
  int bits = int(scramble(spread.x ^ spread.y ^ spread.z ^ uint(seed)));
  vec3 gradient = vec3(ivec3(bits, bits >> 8, bits >> 16) & 255) / 127.5 - 1.0;
  return dot(gradient, inCell - vec3(corner));
}

// Gradient noise blends the cell's eight corners: along x, then y, then z.
float noise(vec3 point) {
  ivec3 cell = ivec3(floor(point));
  vec3 t = fract(point);
  vec3 eased = t * t * t * (10.0 + t * (6.0 * t - 15.0));
  vec4 left = vec4(slope(cell, t, ivec3(0, 0, 0)), slope(cell, t, ivec3(0, 0, 1)),
                   slope(cell, t, ivec3(0, 1, 0)), slope(cell, t, ivec3(0, 1, 1)));
  vec4 right = vec4(slope(cell, t, ivec3(1, 0, 0)), slope(cell, t, ivec3(1, 0, 1)),
                    slope(cell, t, ivec3(1, 1, 0)), slope(cell, t, ivec3(1, 1, 1)));
  vec4 alongX = mix(left, right, eased.x);
  vec2 alongY = mix(alongX.xy, alongX.zw, eased.y);
  return mix(alongY.x, alongY.y, eased.z);
}

float turbulence(vec3 point) {
  float sum = 0.0;
  int octave = 0;
  do { // not `for`, which costs a software renderer one idle round more
    float scale = float(1 << octave);
    sum += abs(noise(point * scale + 0.37 * float(octave))) / scale;
  } while (++octave < min(octaves, 8));
  return sum;
}
