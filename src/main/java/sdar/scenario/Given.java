package sdar.scenario;

import java.io.Serializable;

/**
 * A value that the user gave. Checkpoints hold it under this name. Not API.
 *
 * @param text its canonical spelling
 * @param place where it was given, such as {@code cell.toml:3} or {@code --rate}; may be empty
 */
public record Given(String text, String place) implements Serializable {}
