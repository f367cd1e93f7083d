#version 330 core

out vec4 color; // red, green, blue, alpha

void main() {
  color = vec4(0.9, 0.4, 0.2, 1);
}
