precision highp float;

uniform vec3 ka;
uniform vec3 kd;
uniform vec3 ks;
uniform float shininess;
uniform bool usesHalfway;
uniform vec3 ambientLight;
uniform int lightCount;
uniform vec3 lightPositions[3];
uniform vec3 lightColors[3];
uniform vec3 attenuation; // (a, b, c) of 1 / (a d² + b d + c)
uniform vec3 eyePosition;
uniform vec3 shownTerms; // 1 or 0 for ambient, diffuse and specular
uniform bool encodesSrgb;

in vec3 pointWorld;
in vec3 normalWorld;
out vec4 fragColor;

#include "#stage/srgb.glsl"

void main() {
  vec3 N = normalize(normalWorld);
  vec3 V = normalize(eyePosition - pointWorld);
  vec3 diffuse = vec3(0.0);
  vec3 specular = vec3(0.0);

  // Nothing here asks what stands between the point and a light: a local model has no shadows.
  for (int i = 0; i < min(lightCount, 3); i++) {
    float d = distance(lightPositions[i], pointWorld);
    vec3 L = (lightPositions[i] - pointWorld) / d;
    if (dot(N, L) <= 0.0) continue;
    vec3 arriving = lightColors[i] / max(dot(attenuation, vec3(d * d, d, 1.0)), 1e-6);
    float cosine = usesHalfway ? dot(N, normalize(L + V)) : dot(reflect(-L, N), V);
    diffuse += kd * arriving * dot(N, L);
    if (cosine > 0.0) specular += ks * arriving * pow(cosine, shininess);
  }
  vec3 color = mat3(ka * ambientLight, diffuse, specular) * shownTerms;
  fragColor = vec4(encodesSrgb ? toSrgb(color) : color, 1.0);
}
