// Adds the trial generator to the registry of a test build. The product never holds it.
#pragma once

#define TW_TEST_GENERATORS(X) X(trialGenerator) X(trialVersion1)
