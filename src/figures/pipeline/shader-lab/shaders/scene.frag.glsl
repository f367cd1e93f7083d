precision highp float;

uniform mat4 viewMatrix;
uniform vec3 cameraPosition;
uniform vec3 light; // in the world
uniform vec3 ambient;
uniform vec3 diffuse;
uniform vec3 specular;
uniform float shininess;
uniform bool isFloor;
uniform int layer; // in the order of SCENE_ROLES

in vec3 pointWorld;
in vec3 normalWorld;

out vec4 color;

void main() {
  if (isFloor && !gl_FrontFacing) discard;
  vec3 N = normalize(normalWorld);
  vec3 L = normalize(light - pointWorld);
  vec3 V = normalize(cameraPosition - pointWorld);
  float square = mod(floor(2.0 * pointWorld.x) + floor(2.0 * pointWorld.z), 2.0);
  vec3 albedo = isFloor ? vec3(0.55, 0.6, 0.68) + 0.2 * square : diffuse;
  float cosine = max(0.0, dot(N, L));
  float gloss = isFloor || cosine == 0.0 ? 0.0 : pow(max(1e-6, dot(reflect(-L, N), V)), shininess);
  vec3 highlight = specular * gloss;

  color = vec4((isFloor ? 0.5 * albedo : ambient) + albedo * cosine + highlight, 1);
  if (layer == 2) color.rgb = highlight;
  if (layer == 3) color = vec4(albedo, isFloor ? 0.0 : specular.g);
  if (layer == 4) color = viewMatrix * vec4(pointWorld, 1);
  if (layer == 5) color.rgb = pointWorld;
  if (layer == 6) color.rgb = mat3(viewMatrix) * N;
  if (layer == 7) color.rgb = N;
}
