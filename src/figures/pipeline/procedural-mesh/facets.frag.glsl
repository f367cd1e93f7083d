precision highp float;

uniform bool isSmooth;
uniform bool isTerrain;
uniform vec2 heightRange;
out vec4 fragColor;

#include "#stage/surface.glsl"

// Valleys are green, slopes rock and peaks snow. Linear colour.
vec3 landColor(float height) {
  vec3 color = mix(vec3(0.05, 0.2, 0.16), vec3(0.2, 0.36, 0.1), smoothstep(0.0, 0.35, height));
  color = mix(color, vec3(0.42, 0.29, 0.17), smoothstep(0.35, 0.65, height));
  return mix(color, vec3(0.88), smoothstep(0.72, 0.9, height));
}

void main() {
  vec3 N = normalize(isSmooth ? normalWorld : cross(dFdx(pointWorld), dFdy(pointWorld)));
  vec3 albedo = isTerrain ? landColor((pointWorld.y - heightRange.x) / (heightRange.y - heightRange.x)) : surfaceColor;
  vec3 toLight = normalize(isTerrain ? vec3(-0.55, 0.65, -0.7) : vec3(0.1, 0.7, 0.7));
  fragColor = vec4(toSrgb(albedo * (vec3(0.24, 0.26, 0.32) + max(dot(N, toLight), 0.0))), 1.0);
}
