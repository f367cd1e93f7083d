uniform mat4 viewMatrix;
uniform vec3 cameraPosition;
uniform bool inEyeSpace;

in vec3 pointWorld;
in vec3 normalWorld;
out vec4 fragColor;

void main() {
  vec3 R = reflect(normalize(pointWorld - cameraPosition), normalize(normalWorld));
  if (inEyeSpace) R = mat3(viewMatrix) * R;
  // Only the direction counts. Where the fragment is plays no part.
  fragColor = vec4(lookUp(R), 1.0);
}
