/** The numerical methods that the models share. They know nothing of Wi-Fi. */
@NullMarked
package sdar.analysis.numeric;

import org.jspecify.annotations.NullMarked;
