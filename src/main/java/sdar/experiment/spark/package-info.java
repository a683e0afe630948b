/** Does runs on Apache Spark. Nothing loads these classes unless Spark is asked for. */
@NullMarked
package sdar.experiment.spark;

import org.jspecify.annotations.NullMarked;
