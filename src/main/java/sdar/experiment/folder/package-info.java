/** A sweep's folder: whose it is, who may write to it, and the journals of finished runs. */
@NullMarked
package sdar.experiment.folder;

import org.jspecify.annotations.NullMarked;
