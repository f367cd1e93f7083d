uniform mat4 modelMatrix;
uniform mat4 viewMatrix;
uniform mat4 projectionMatrix;
uniform mat4 shadowMatrix; // dot(plane, light) * I - outerProduct(light, plane)
uniform bool keepW;

in vec3 position;

void main() {
  vec4 onPlane = shadowMatrix * modelMatrix * vec4(position, 1.0);
  // A point behind the light has w < 0, and clipping removes it. Dividing here loses that sign.
  if (!keepW) onPlane /= onPlane.w;
  gl_Position = projectionMatrix * viewMatrix * onPlane;
}
