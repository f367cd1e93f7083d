#version 330 core

// The vertex shader has done the lighting.
in vec4 frontColor;
out vec4 fragColor;

void main() {
  fragColor = frontColor;
}
