"""The hints that several findings share."""

from omega_site.core.messages import say

ADD_FUNCTION = say("Add “function:”.")
ADD_OPERATOR = say("Add “operator:” under “human”.")
ADD_TEST_INTERVAL = say("Add “test_interval:”.")
CORRECT_THE_DEMAND = say("Set “demand” to that frequency, or correct the causes.")
IF_EXCLUSION_HOLDS = say("Give the cause a frequency or, if the exclusion holds, accept this warning with the reason.")
LOWER_LEVEL_IS_USED = say("The lower level is the one used.")
REMOVE_THE_COPY = say("Remove the copy. If they are two things, tell them apart in their titles.")
TEST_AND_LOG = say("Test it, then: omega-site log test")
