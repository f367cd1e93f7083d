#version 330 core

out vec4 color; // RGBA

void main() {
  color = vec4(1, 0.4, 0.2, 1);
}
