precision highp float;

uniform vec3 ka;
uniform vec3 kd;
uniform vec3 ks;
uniform float shininess;
uniform bool usesHalfway;
uniform vec3 ambientLight;
uniform int lightCount;
uniform vec3 lightPositions[3];
uniform mat3 lightColors[3]; // columns: ambient, diffuse and specular
uniform bool isDirectional; // each position is then a direction towards the light
uniform bool isSpot;
uniform vec3 spotAxes[3];
uniform float spotCosine; // of the cutoff
uniform float spotExponent;
uniform vec3 attenuation; // (a, b, c) of 1 / (a d² + b d + c)
uniform vec3 eyePosition;
uniform vec3 shownTerms; // 1 or 0 for ambient, diffuse and specular
uniform bool encodesSrgb;

in vec3 pointWorld;
in vec3 normalWorld;
out vec4 fragColor;

#include "#stage/srgb.glsl"

#include "#stage/specular.glsl"

float spotFactor(float cosine) {
  return cosine >= spotCosine ? pow(max(cosine, 1e-6), spotExponent) : 0.0;
}

void main() {
  vec3 N = normalize(normalWorld);
  vec3 V = normalize(eyePosition - pointWorld);
  vec3 ambient = ka * ambientLight;
  vec3 diffuse = vec3(0.0);
  vec3 specular = vec3(0.0);

  // Nothing here asks what stands between the point and a light: a local model has no shadows.
  for (int i = 0; i < min(lightCount, 3); i++) {
    vec3 toLight = isDirectional ? lightPositions[i] : lightPositions[i] - pointWorld;
    float d = max(length(toLight), 1e-6);
    vec3 L = toLight / d;
    float f = 1.0 / max(dot(attenuation, vec3(d * d, d, 1.0)), 1e-6);
    if (isSpot) f *= spotFactor(dot(-L, spotAxes[i]));
    mat3 I = lightColors[i];
    ambient += f * ka * I[0];
    if (dot(N, L) <= 0.0) continue;
    float cosine = specularCosine(usesHalfway, N, L, V);
    diffuse += f * kd * I[1] * dot(N, L);
    if (cosine > 0.0) specular += f * ks * I[2] * pow(cosine, shininess);
  }
  vec3 color = mat3(ambient, diffuse, specular) * shownTerms;
  fragColor = vec4(encodesSrgb ? toSrgb(color) : color, 1.0);
}
