uniform vec4 lightPosition; // in eye space
uniform vec4 lightAmbient, lightDiffuse, lightSpecular;
uniform vec4 matAmbient, matDiffuse, matSpecular;
uniform float matShininess;

vec4 phong(vec3 P, vec3 N) {
  vec3 L = normalize(lightPosition.xyz - P);
  vec3 V = normalize(-P);
  vec3 R = reflect(-L, N);
  float diffuse = max(0, dot(N, L));
  float specular = pow(max(0, dot(R, V)), matShininess);
  if (diffuse == 0) specular = 0;
  return matAmbient * lightAmbient
    + matDiffuse * lightDiffuse * diffuse
    + matSpecular * lightSpecular * specular;
}
