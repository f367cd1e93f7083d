#version 330 core

in vec3 normalEye;
out vec4 color;

void main() {
  vec3 N = normalize(normalEye);
  color = vec4(max(N, 0), 1);
}
