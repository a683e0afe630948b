package sdar.report.page;

/**
 * Where a page's results came from.
 *
 * @param description what the model file says of itself, or empty
 * @param command the command line that gives them
 * @param program the program and its version
 */
public record PageOrigin(String title, String description, String command, String program) {}
