package org.hullsampler.job;

/**
 * What a job declares before it starts.
 *
 * @param bufferBytes the memory that it holds without telling its meter, such as its answer
 * @param workingBytes an estimate of what it reserves through its meter; it may take more if more is free
 */
public record Budget(long bufferBytes, long workingBytes, Deadline deadline) {}
