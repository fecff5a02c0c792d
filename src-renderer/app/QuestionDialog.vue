<script setup lang="ts">
import { ref } from 'vue';
import ModalDialog from '../common/ModalDialog.vue';
import ProblemText from '../common/ProblemText.vue';
import { useQuestion, type Question } from '../common/question';
import { createTask } from '../common/task';

const props = defineProps<{ question: Question }>();
const store = useQuestion();
const answer = ref(props.question.initial ?? '');
const task = createTask();

async function submit(): Promise<void> {
  if (task.running || !answer.value.trim()) return;
  await task.run(() => props.question.submit(answer.value.trim()));
  if (!task.failure) store.close(true);
}
</script>

<template>
  <ModalDialog class="question" :title="question.title" @dismiss="store.close(false)">
    <label class="field">
      <span>{{ question.label }}</span>
      <input
        v-model="answer"
        autofocus
        maxlength="200"
        @focus="($event.target as HTMLInputElement).select()"
        @keydown.enter.prevent="submit"
      />
    </label>
    <p v-if="question.help" class="muted">{{ question.help }}</p>
    <ProblemText v-if="task.failure" :message="task.failure.message" />
    <template #actions>
      <button @click="store.close(false)">Cancel</button>
      <button class="primary" :disabled="!answer.trim() || task.running" @click="submit">{{ question.action }}</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.question {
  width: 460px;
}
</style>
