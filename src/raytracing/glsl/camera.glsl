// The camera. `right` and `up` reach from the image's centre to its edges.
uniform vec3 eye;
uniform vec3 right;
uniform vec3 up;
uniform vec3 forward;
uniform vec2 viewportSize;

// From the eye to a point of the image plane. It is not of unit length.
vec3 towards(vec2 inPixels) {
  vec2 onImage = 2.0 * inPixels / viewportSize - 1.0;
  return forward + onImage.x * right + onImage.y * up;
}
