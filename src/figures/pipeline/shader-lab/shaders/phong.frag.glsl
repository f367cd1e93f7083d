#version 330 core

in vec3 pointEye;
in vec3 normalEye;
out vec4 fragColor;

#include "phong.glsl"

void main() {
  fragColor = phong(pointEye, normalize(normalEye));
}
