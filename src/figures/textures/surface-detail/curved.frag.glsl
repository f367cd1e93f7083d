precision highp float;
precision highp int;

uniform vec3 toLight; // in eye space

in vec2 polygonSt;
in vec3 normalEye;
in vec4 tangentEye;
out vec4 fragColor;

#include "detail.glsl"

void main() {
  // On a curved surface, each point has its own tangent frame. Interpolation skews it, so it is squared up again.
  vec3 N = normalize(normalEye);
  vec3 along = tangentEye.xyz + vec3(1e-6, 2e-6, 0.0); // some meshes have no tangent at a pole
  vec3 T = normalize(along - dot(along, N) * N);
  mat3 TBN = mat3(T, (tangentEye.w < 0.0 ? -1.0 : 1.0) * cross(N, T), N);

  vec3 toEye = transpose(TBN) * vec3(0.0, 0.0, 1.0);
  vec2 run = -depth * toEye.xy / max(toEye.z, 0.15); // at the outline it would have no end
  vec2 st = polygonSt;
  if (technique == 3) st += (1.0 - heightAt(st)) * run;
  if (technique == 4) st += reliefSearch(st, run, 0.0, 1.0) * run;
  fragColor = shade(st, TBN * normalAt(st), toLight, vec3(0.0, 0.0, 1.0));
}
