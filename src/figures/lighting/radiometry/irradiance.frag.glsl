precision highp float;

uniform float intensity; // W/sr, of a source at the origin
uniform float whiteIrradiance; // W/m²
uniform vec3 hue;

in vec3 pointWorld;
in vec3 normalWorld;
out vec4 fragColor;

#include "#stage/srgb.glsl"

void main() {
  float r = length(pointWorld);
  float cosine = max(dot(normalize(normalWorld), -pointWorld / r), 0.0);
  float irradiance = intensity * cosine / (r * r);
  fragColor = vec4(toSrgb(hue * irradiance / whiteIrradiance), 1.0);
}
