// React's development build records a task and a timeline entry per element wherever it finds these, which doubles its time.
delete console.createTask
delete console.timeStamp
